// The small behaviours that need no server.

const YEAR_S = 31_536_000;
const DOUBLE_CLICK_MS = 700;
const DOUBLE_CLICK_PX = 10;

/** The field to go back to when a page has been built anew for a changed filter. */
let lastFilter = '';

customElements.define('page-filters', class extends HTMLElement {
  connectedCallback() {
    /** @param {Event} event */
    const submit = ({ target }) => {
      const field = /** @type {HTMLInputElement} */ (target);
      // A date that is being typed is whole again at each digit.
      if (field.type.startsWith('date') && /^0/.test(field.value)) return;
      setTimeout(() => {
        lastFilter = this.contains(document.activeElement) ? (document.activeElement?.getAttribute('name') ?? '') : '';
        field.form?.requestSubmit();
      }, field.type.startsWith('date') ? 700 : 0);
    };
    this.onchange = submit;
    const name = lastFilter;
    lastFilter = '';
    if (name) requestAnimationFrame(() => /** @type {?HTMLElement} */ (this.querySelector(`[name=${name}]`))?.focus());
  }
});

customElements.define('viewer-preferences', class extends HTMLElement {
  connectedCallback() {
    requestAnimationFrame(() => this.querySelectorAll('select').forEach((select) => {
      select.value = document.cookie.match(`(?:^|; )rhinewatch-${select.name}=([^;]+)`)?.[1] ?? select.value;
      select.onchange = () => {
        document.cookie = `rhinewatch-${select.name}=${select.value}; path=/; samesite=lax; max-age=${select.value ? YEAR_S : 0}`;
        location.reload();
      };
    }));
  }
});

customElements.define('two-clocks', class extends HTMLElement {
  /** @param {string} zone */
  show(zone) {
    /** @type {(timeZone: string) => string} */
    const now = (timeZone) => new Date().toLocaleTimeString('en-GB', { timeZone, hour: '2-digit', minute: '2-digit' });
    const tick = () => (this.textContent = `${zone === 'UTC' ? '' : `${now(zone)} ${zone} · `}${now('UTC')} UTC`);
    tick();
    setInterval(tick, 5000);
  }
});

/** Plays ten times as fast as it happened. */
customElements.define('replay-slider', class extends HTMLElement {
  #timer = 0;

  connectedCallback() {
    this.onclick = ({ target }) => target instanceof HTMLButtonElement && this.#toggle(target);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  /** @param {HTMLButtonElement} button */
  #toggle(button) {
    const range = /** @type {HTMLInputElement} */ (this.querySelector('input'));
    [button.textContent, button.dataset.other] = [button.dataset.other ?? '', button.textContent ?? ''];
    clearInterval(this.#timer);
    this.#timer = this.#timer ? 0 : setInterval(() => {
      range.valueAsNumber += 5;
      range.dispatchEvent(new Event('input'));
      if (range.value === range.max) this.#toggle(button);
    }, 500);
  }
});

/** The last click that was let through. A key that presses a button counts as a click at 0, 0. */
let lastClick = { x: 0, y: 0, timeMs: -Infinity, acted: false };

// The second half of a double click is dropped, also where the page has meanwhile put another button under the pointer.
window.addEventListener('click', (event) => {
  const { target, clientX: x, clientY: y } = event;
  // Scripts pass a click on, as from an upload's button to its file field.
  if (!event.isTrusted) return;
  const acted = target instanceof Element && target.closest('button, a[download]') !== null;
  const again = event.detail > 1
    || (event.timeStamp - lastClick.timeMs < DOUBLE_CLICK_MS && Math.hypot(x - lastClick.x, y - lastClick.y) < DOUBLE_CLICK_PX);
  const question = target instanceof HTMLElement ? target.dataset.confirm : undefined;
  if ((again && (acted || lastClick.acted)) || (question && !confirm(question))) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else {
    lastClick = { x, y, timeMs: performance.now(), acted };
  }
}, { capture: true });

// Whoever has typed something in between means it.
document.addEventListener('input', () => (lastClick.timeMs = -Infinity));

// A page that the browser kept for Back may be that of a login which has ended.
window.addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

document.addEventListener('click', (event) => {
  const { target } = event;
  if (target instanceof HTMLInputElement && target.matches('.pick-all')) {
    target.closest('table')?.querySelectorAll('input').forEach((box) => (box.checked = target.checked));
  }
  document.querySelectorAll('details.menu[open]').forEach((menu) => {
    if (!event.composedPath().includes(menu)) menu.removeAttribute('open');
  });
});

document.addEventListener('keydown', (event) => {
  if (event.key === '/' && !document.activeElement?.matches('input, textarea, select')) {
    event.preventDefault();
    document.getElementById('search')?.focus();
  }
});
