// The live map. RiverMap.java sends it the changes.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';
import { addBaseMap, plainText } from './base-map.js';

/**
 * @typedef {{lat: number, lon: number}} Position
 * @typedef {Position & {name: string, range_km: number}} Site
 * @typedef {Position & {mmsi: string, label: string, ship: boolean, stale: boolean, speaking_on: ?string}} Marker
 * @typedef {{sites: ?Site[], markers: Marker[], gone: string[]}} Changes
 */

const RHINE = L.latLngBounds([47.4, 3.9], [52.7, 8.8]);

const PADDING_PX = 40;
const OPTIONS = { preferCanvas: true, zoomControl: false, minZoom: 2, maxZoom: 13, zoomSnap: 0.25 };

const STYLES = {
  fresh: { legend: 'Vessel', radius: 5, weight: 1, color: '#ffffff', fillColor: '#0b6b4f' },
  stale: { legend: 'Old or undated position', radius: 3.5, weight: 1.5, color: '#0b6b4f', fillColor: '#ffffff' },
  station: { legend: 'Other AIS station', radius: 3, weight: 1, color: '#ffffff', fillColor: '#6b5b95' },
  speaking: { legend: 'Just spoke', radius: 9, weight: 3, color: '#ffffff', fillColor: '#c2410c' },
};

/** @param {Marker} marker */
function styleOf({ ship, stale, speaking_on }) {
  if (speaking_on) return STYLES.speaking;
  if (!ship) return STYLES.station;
  return stale ? STYLES.stale : STYLES.fresh;
}

/**
 * Two corners around all but the outermost few, since real AIS has the odd ship in mid-ocean.
 * @param {L.LatLng[]} positions
 */
function mostOf(positions) {
  const lats = positions.map(({ lat }) => lat).sort((a, b) => a - b);
  const lons = positions.map(({ lng }) => lng).sort((a, b) => a - b);
  const strays = Math.floor(positions.length / 50);
  return positions.length ? [strays, positions.length - 1 - strays].map((n) => L.latLng(lats[n], lons[n])) : [];
}

function legend() {
  const box = L.DomUtil.create('div', 'legend');
  /** @type {(text: string, className: string) => HTMLElement} */
  const entry = (text, className) => {
    const symbol = L.DomUtil.create('i', className);
    box.appendChild(plainText(text)).prepend(symbol);
    return symbol;
  };
  entry('Site', 'site-symbol');
  for (const { legend, color, fillColor } of Object.values(STYLES)) {
    Object.assign(entry(legend, 'dot').style, { borderColor: color, background: fillColor });
  }
  return Object.assign(new L.Control({ position: 'bottomleft' }), { onAdd: () => box });
}

class RiverMap extends HTMLElement {
  /** @type {Map<string, L.CircleMarker>} */
  vessels = new Map();
  #sites = L.featureGroup();
  #container = document.createElement('div');
  #map = L.map(this.#container, OPTIONS).setView(RHINE.getCenter(), 7);
  // The view follows what there is to see until the user takes over.
  #following = true;

  connectedCallback() {
    if (this.#container.parentNode) return;
    this.append(this.#container);
    
    this.#map.addControl(L.control.zoom({ position: 'topright' })).addControl(legend()).addLayer(this.#sites);
    new ResizeObserver(() => this.#follow()).observe(this);
    for (const gesture of ['pointerdown', 'wheel', 'keydown']) {
      this.addEventListener(gesture, () => (this.#following = false), { capture: true, passive: true });
    }
    addBaseMap(this.#map).then(() => this.toggleAttribute('drawn', true));
  }

  /** @param {Changes} changes */
  apply({ sites, markers, gone }) {
    const known = this.vessels.size;
    if (sites) this.#showSites(sites);
    markers.forEach((marker) => this.#showVessel(marker));
    for (const mmsi of gone) {
      this.vessels.get(mmsi)?.remove();
      this.vessels.delete(mmsi);
    }
    if (sites || this.vessels.size > known) this.#follow();
  }

  /** @param {Position} position */
  showPlace({ lat, lon }) {
    this.#following = false;
    this.#map.setView([lat, lon], Math.max(this.#map.getZoom(), 11));
    const ring = L.circleMarker([lat, lon], { radius: 16, color: '#1565a8', fill: false, interactive: false });
    ring.addTo(this.#map);
    setTimeout(() => ring.remove(), 4000);
  }

  #follow() {
    this.#map.invalidateSize();
    if (!this.#following || this.clientHeight <= 2 * PADDING_PX) return;
    const bounds = this.#sites.getBounds();
    mostOf([...this.vessels.values()].map((vessel) => vessel.getLatLng())).forEach((corner) => bounds.extend(corner));
    const padding = L.point(PADDING_PX, PADDING_PX);
    this.#map.fitBounds(bounds.isValid() ? bounds : RHINE, { padding, maxZoom: 10, animate: false });
  }

  /** @param {Site[]} sites */
  #showSites(sites) {
    this.#sites.clearLayers();
    const icon = L.divIcon({ className: 'site-symbol', iconSize: [16, 14] });
    for (const { name, lat, lon, range_km } of sites) {
      const outline = { color: '#14293d', weight: 1, opacity: 0.25, fillOpacity: 0.025, interactive: false };
      L.circle([lat, lon], { radius: range_km * 1000, ...outline }).addTo(this.#sites).bringToBack();
      L.marker([lat, lon], { icon, interactive: false, keyboard: false })
        .bindTooltip(plainText(name), { permanent: true, direction: 'bottom', offset: [0, 10], className: 'site' })
        .addTo(this.#sites);
    }
  }

  /** @param {Marker} marker */
  #showVessel(marker) {
    const { mmsi, label, lat, lon, speaking_on } = marker;
    let vessel = this.vessels.get(mmsi);
    if (!vessel) {
      vessel = L.circleMarker([lat, lon], { radius: 1, fillOpacity: 1 }).addTo(this.#map);
      vessel.on('click', () => this.dispatchEvent(new CustomEvent('vessel-picked', { detail: mmsi })));
      this.vessels.set(mmsi, vessel);
    }
    vessel.setLatLng([lat, lon]).setStyle(styleOf(marker)).unbindTooltip();
    if (speaking_on) {
      const text = plainText(`${label} · Ch ${speaking_on}`);
      vessel.bindTooltip(text, { permanent: true, direction: 'top', offset: [0, -8], className: 'speaking' });
      vessel.bringToFront();
    } else {
      vessel.bindTooltip(() => plainText(label), { direction: 'top' });
    }
  }
}

customElements.define('river-map', RiverMap);
