/// <reference types="@docusaurus/module-type-aliases" />
/// <reference types="@docusaurus/theme-classic" />

declare module "!!example-loader!*" {
  const example: import("./runner/example-file").CheckedExample;
  export default example;
}
