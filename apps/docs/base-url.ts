/** The path that the site is served under, with a slash at each end. */
export const baseUrl = `/${process.env.SITE_BASE_URL ?? ""}/`.replaceAll(/\/+/g, "/");
