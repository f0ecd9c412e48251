const DEFAULTS = { retries: 1, headers: ["Accept: */*"] };

function optionsFor(token?: string) {
  // This copies the object, but not the list inside it.
  const options = { ...DEFAULTS }; // Try structuredClone(DEFAULTS).
  if (token) options.headers.push(`Token: ${token}`);
  return options;
}

console.log("Ada:", optionsFor("ada-secret").headers);
console.log("guest:", optionsFor().headers);

// Reported: 6
// Output:
// Ada: [ 'Accept: */*', 'Token: ada-secret' ]
// guest: [ 'Accept: */*', 'Token: ada-secret' ]
