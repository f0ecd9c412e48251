const DEFAULTS = { theme: "light", fontSize: 14 };

// No import and no mark. But Object.assign writes to DEFAULTS.
function settingsFor(saved: Partial<typeof DEFAULTS>) {
  return Object.assign(DEFAULTS, saved);
}

console.log("Ada:", settingsFor({ theme: "dark" }).theme);
console.log("new user:", settingsFor({}).theme);

// Reported: 5
// Output:
// Ada: dark
// new user: dark
