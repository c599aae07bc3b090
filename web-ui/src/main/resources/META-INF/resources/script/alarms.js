// What must not be missed: distress, and a page that is no longer live.

/** The server sends something every 10 s. */
const STALE_AFTER_MS = 25_000;
const TONES_HZ = [2200, 1300, 2200, 1300];
const TONE_S = 0.25;

customElements.define('stale-notice', class extends HTMLElement {
  static observedAttributes = ['heard'];
  #heardAt = Date.now();

  attributeChangedCallback() {
    this.#heardAt = Date.now();
    this.#check();
  }

  connectedCallback() {
    setInterval(() => this.#check(), 1000);
  }

  #check() {
    const stale = !navigator.onLine || Date.now() - this.#heardAt > STALE_AFTER_MS;
    document.documentElement.toggleAttribute('stale', stale);
  }
});

/** Sounds the two tones of the radiotelephone alarm for as long as it has content. */
customElements.define('distress-alarm', class extends HTMLElement {
  /** @type {?AudioContext} */
  #audio = null;

  connectedCallback() {
    setInterval(() => this.childElementCount && this.#sound(), 2000);
  }

  #sound() {
    // Browsers keep a page silent until its user has touched it.
    const allowed = navigator.userActivation?.hasBeenActive ?? true;
    this.toggleAttribute('muted', !allowed);
    if (!allowed) return;
    const audio = (this.#audio ??= new AudioContext());
    const oscillator = new OscillatorNode(audio);
    TONES_HZ.forEach((hz, n) => oscillator.frequency.setValueAtTime(hz, audio.currentTime + n * TONE_S));
    oscillator.connect(new GainNode(audio, { gain: 0.15 })).connect(audio.destination);
    oscillator.start();
    oscillator.stop(audio.currentTime + TONES_HZ.length * TONE_S);
  }
});
