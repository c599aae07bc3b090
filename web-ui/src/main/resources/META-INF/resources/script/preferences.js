// Runs before the page is drawn: sets the colours, and tells the server the time zone by a cookie.
(() => {
  /** @type {(name: string) => string | undefined} */
  const chosen = (name) => document.cookie.match(`(?:^|; )rhinewatch-${name}=([^;]+)`)?.[1];
  const zone = chosen('times') ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  document.cookie = `rhinewatch-zone=${zone}; path=/; samesite=lax`;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  document.documentElement.setAttribute('theme', chosen('theme') ?? system);
})();
