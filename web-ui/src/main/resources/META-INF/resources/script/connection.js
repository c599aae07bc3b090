// Says when the page is no longer live, and loads it again when its connection hangs.

/** The server sends a pulse every 3 s, and the river at least every 10 s. */
const NO_PULSE_MS = 10_000;
const NO_RIVER_MS = 25_000;
const GIVE_UP_MS = 15_000;
const PROBE_MS = 3000;
/** A browser keeps up to six connections to a server, and any of them may hang too. */
const CONNECTIONS = 6;
const RELOAD_MS = 20_000;

/** A page that is loaded while the server is away would end as the browser's error page, and never come back. */
async function serverAnswers() {
  const probes = Array.from({ length: CONNECTIONS }, (_, n) => fetch(`/q/health/live?${n}`, { cache: 'no-store', signal: AbortSignal.timeout(PROBE_MS) }));
  return (await Promise.allSettled(probes)).some((probe) => probe.status === 'fulfilled' && probe.value.ok);
}

customElements.define('stale-notice', class extends HTMLElement {
  static observedAttributes = ['heard', 'pulse', 'outdated'];
  #riverAt = Date.now();
  #pulseAt = Date.now();
  #nextTryAt = 0;

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (name === 'heard') this.#riverAt = Date.now();
    this.#pulseAt = Date.now();
    this.#check();
  }

  connectedCallback() {
    setInterval(() => this.#check(), 1000);
  }

  #check() {
    const now = Date.now();
    const stale = !navigator.onLine || this.hasAttribute('outdated') || now - this.#pulseAt > NO_PULSE_MS || now - this.#riverAt > NO_RIVER_MS;
    document.documentElement.toggleAttribute('stale', stale);
    if (now - this.#pulseAt > GIVE_UP_MS && now >= this.#nextTryAt) this.#reconnect();
  }

  async #reconnect() {
    this.#nextTryAt = Date.now() + PROBE_MS;
    if ((await serverAnswers()) && Date.now() - this.#pulseAt > GIVE_UP_MS) {
      this.#nextTryAt = Date.now() + RELOAD_MS;
      location.reload();
    }
  }
});
