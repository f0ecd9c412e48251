/// <reference types="@docusaurus/module-type-aliases" />
/// <reference types="@docusaurus/theme-classic" />

declare module "!!raw-loader!*" {
  const text: string;
  export default text;
}
