// The distress alarm: its sound, and the guard on its buttons.

const TONES_HZ = [2200, 1300, 2200, 1300];
const TONE_S = 0.25;
const BETWEEN_SOUNDS_MS = 2000;
/** Longer than a double click, and than it takes to see that the rows have moved. */
const SETTLING_MS = 1000;

/** @type {?AudioContext} */
let audio = null;

/** Browsers keep a page silent until its user has touched it, and again after each reload. */
function speaker() {
  audio ??= new AudioContext();
  if (audio.state === 'suspended' && (navigator.userActivation?.hasBeenActive ?? true)) audio.resume();
  return audio;
}

/** Shows for as long as the browser would not play an alarm, whether or not there is one. */
customElements.define('sound-notice', class extends HTMLElement {
  connectedCallback() {
    const check = () => this.toggleAttribute('blocked', speaker().state !== 'running');
    speaker().addEventListener('statechange', check);
    for (const gesture of ['click', 'keyup']) document.addEventListener(gesture, check, { capture: true });
    setInterval(check, 1000);
  }
});

/** Sounds the two tones of the radiotelephone alarm for as long as it has an alarm. */
customElements.define('distress-alarm', class extends HTMLElement {
  #alarms = 0;
  #settling = 0;

  connectedCallback() {
    setInterval(() => this.#sound(), BETWEEN_SOUNDS_MS);
    new MutationObserver(() => this.#rowsChanged()).observe(this, { childList: true });
    this.#rowsChanged();
  }

  /** When a row comes or goes, another one's button may slide under a pointer that was about to click. */
  #rowsChanged() {
    if (this.#alarms) {
      this.#allowAcknowledging(false);
      clearTimeout(this.#settling);
      this.#settling = setTimeout(() => this.#allowAcknowledging(true), SETTLING_MS);
    } else {
      this.#sound();
    }
    this.#alarms = this.querySelectorAll('.alarm').length;
  }

  /** @param {boolean} allowed */
  #allowAcknowledging(allowed) {
    this.querySelectorAll('.acknowledge').forEach((button) => button.toggleAttribute('disabled', !allowed));
  }

  #sound() {
    if (!this.querySelector('.alarm') || speaker().state !== 'running') return;
    const { currentTime, destination } = speaker();
    const oscillator = new OscillatorNode(speaker());
    TONES_HZ.forEach((hz, n) => oscillator.frequency.setValueAtTime(hz, currentTime + n * TONE_S));
    oscillator.connect(new GainNode(speaker(), { gain: 0.15 })).connect(destination);
    oscillator.start();
    oscillator.stop(currentTime + TONES_HZ.length * TONE_S);
  }
});
