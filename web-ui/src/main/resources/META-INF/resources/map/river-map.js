// The map. RiverMap.java sends it what to show.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';
import { colour, plainText } from '../script/drawing.js';
import { addBaseMap } from './base-map.js';
import { pickOutline, pickPoint } from './picking.js';
import { VesselLayer } from './vessel-layer.js';

/**
 * @typedef {{lat: number, lon: number}} Position
 * @typedef {{from_deg: number, to_deg: number, range_km: number}} Sector
 * @typedef {{site: Position & {range_km: number}, label: string, style: string, coverage: Sector[]}} SitePin
 * @typedef {{name: string, url: string, wms_layers: ?string, credit: string}} ChartLayer
 */

const RHINE = L.latLngBounds([47.4, 3.9], [52.7, 8.8]);
const PADDING = L.point(70, 40);
const KM_PER_DEGREE = 111.2;
const TRACK_GAP_MS = 30 * 60_000;
const LEGEND = ['site working', 'moving', 'still', 'still old', 'still spoke', 'pin finding'];
const OPTIONS = { preferCanvas: true, zoomControl: false, zoomAnimation: false, minZoom: 2, maxZoom: 16, zoomSnap: 0.25 };

/** @param {Position} position */
const at = ({ lat, lon }) => L.latLng(lat, lon);

/**
 * Two corners around all but the outermost few, since real AIS has the odd ship in mid-ocean.
 * @param {Position[]} positions
 */
function mostOf(positions) {
  const lats = positions.map(({ lat }) => lat).sort((a, b) => a - b);
  const lons = positions.map(({ lon }) => lon).sort((a, b) => a - b);
  const strays = Math.floor(positions.length / 50);
  return positions.length ? [strays, positions.length - 1 - strays].map((n) => L.latLng(lats[n], lons[n])) : [];
}

/** @type {(centre: Position, sector: Sector) => L.LatLng[]} */
function wedge({ lat, lon }, { from_deg, to_deg, range_km }) {
  const degrees = range_km / KM_PER_DEGREE;
  const rim = [from_deg, to_deg].map((bearing) => (bearing * Math.PI) / 180)
    .map((angle) => L.latLng(lat + degrees * Math.cos(angle), lon + (degrees * Math.sin(angle)) / Math.cos((lat * Math.PI) / 180)));
  return [L.latLng(lat, lon), ...rim];
}

/** @param {string[]} words */
function legend(words) {
  const box = L.DomUtil.create('div', 'legend');
  words.forEach((word, n) => box.appendChild(plainText(word)).prepend(L.DomUtil.create('i', `symbol ${LEGEND[n]}`)));
  return Object.assign(new L.Control({ position: 'bottomleft' }), { onAdd: () => box });
}

/** @param {ChartLayer} layer */
function tiles({ url, wms_layers, credit }) {
  const attribution = plainText(credit).outerHTML;
  return wms_layers ? L.tileLayer.wms(url, { layers: wms_layers, format: 'image/png', transparent: true, attribution }) : L.tileLayer(url, { attribution });
}

class RiverMap extends HTMLElement {
  #container = document.createElement('div');
  #map = L.map(this.#container, OPTIONS).setView(RHINE.getCenter(), 7);
  #layer = new VesselLayer(this.#map, (detail) => this.dispatchEvent(new CustomEvent('vessel-picked', { detail })));
  #sites = L.featureGroup().addTo(this.#map);
  #coverage = L.featureGroup().addTo(this.#map);
  #zones = L.layerGroup().addTo(this.#map);
  #pins = L.layerGroup().addTo(this.#map);
  #track = L.layerGroup().addTo(this.#map);
  /** @type {Position[]} */
  #subject = [];
  /** @type {Position[]} */
  #casualties = [];
  /** A vessel to go to as soon as she is known. */
  #sought = '';
  // The view follows what there is to see until the user takes over.
  #following = true;
  #resizing = new ResizeObserver(() => this.#follow());

  get vessels() {
    return this.#layer.vessels;
  }

  connectedCallback() {
    this.append(this.#container);
    this.#resizing.observe(this);
    for (const gesture of ['pointerdown', 'wheel', 'keydown']) {
      this.addEventListener(gesture, () => (this.#following = false), { capture: true, passive: true });
    }
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
  }

  /** @param {{marks: import('./base-map.js').Mark[], layers: ChartLayer[], label: string, legend: string[], coverage: string, zones: string}} setup */
  setUp(setup) {
    this.#container.setAttribute('aria-label', setup.label);
    const switches = L.control.layers();
    /** @type {[string, L.Layer][]} */
    const overlays = [[setup.coverage, this.#coverage], [setup.zones, this.#zones]];
    setup.layers.forEach((layer) => overlays.push([layer.name, tiles(layer)]));
    overlays.forEach(([name, layer]) => switches.addOverlay(layer, plainText(name).outerHTML));
    this.#map.addControl(L.control.zoom({ position: 'topright' })).addControl(switches);
    this.#map.on('moveend', () => this.#spreadNames());
    if (setup.legend.length) this.#map.addControl(legend(setup.legend));
    else this.#map.scrollWheelZoom.disable();
    if (this.dataset.picks) (this.dataset.picks === 'point' ? pickPoint : pickOutline)(this.#map);
    addBaseMap(this.#map, setup.marks).then(() => this.toggleAttribute('drawn', true));
  }

  /** @param {{markers: import('./vessel-layer.js').Marker[], gone: string[]}} changes */
  apply({ markers, gone }) {
    const first = !this.vessels.size;
    this.#layer.apply(markers, gone);
    if (this.#sought) this.showVessel(this.#sought);
    if (first) this.#follow();
  }

  /** @param {string} mmsi */
  showVessel(mmsi) {
    const vessel = this.vessels.get(mmsi);
    this.#sought = vessel ? '' : mmsi;
    if (vessel) this.showPlace(vessel);
  }

  /** @param {Position} place */
  showPlace(place) {
    this.#following = false;
    this.#sought = '';
    this.#map.invalidateSize().setView(at(place), Math.max(this.#map.getZoom(), 12), { animate: false });
  }

  /** @param {Position[]} subject */
  fit(subject) {
    this.#subject = subject;
    this.#follow();
  }

  /** @param {SitePin[]} pins */
  showSites(pins) {
    this.#sites.clearLayers();
    this.#coverage.clearLayers();
    const shade = { color: colour('accent'), interactive: false };
    for (const { site, label, style, coverage } of pins) {
      L.circle(at(site), { ...shade, radius: site.range_km * 1000, weight: 1, opacity: 0.3, dashArray: '2 4', fill: false }).addTo(this.#coverage);
      L.polygon(coverage.map((sector) => [wedge(site, sector)]), { ...shade, stroke: false, fillOpacity: 0.07 }).addTo(this.#coverage);
      L.marker(at(site), { icon: L.divIcon({ className: `symbol site ${style}`, iconSize: [16, 14] }), interactive: false, keyboard: false })
        .bindTooltip(plainText(label), { permanent: true, direction: 'bottom', offset: [0, 6], className: `site ${style}` })
        .addTo(this.#sites);
    }
    this.#follow();
    this.#spreadNames();
  }

  /** A site's name that would cover another goes above its mast. */
  #spreadNames() {
    /** @type {DOMRect[]} */
    const taken = [];
    for (const name of this.#container.querySelectorAll('.leaflet-tooltip.site')) {
      name.classList.remove('above');
      const own = name.getBoundingClientRect();
      name.classList.toggle('above', taken.some((box) => box.left < own.right && own.left < box.right && box.top < own.bottom && own.top < box.bottom));
      taken.push(name.getBoundingClientRect());
    }
  }

  /** @param {{name: string, outline: Position[]}[]} zones */
  showZones(zones) {
    this.#zones.clearLayers();
    for (const { name, outline } of zones) {
      L.polygon(outline.map(at), { color: colour('zone'), weight: 1.5, fillOpacity: 0.08, interactive: false })
        .bindTooltip(plainText(name), { permanent: true, direction: 'center', className: 'zone' })
        .addTo(this.#zones);
    }
  }

  /** @param {{at: Position, label: string, style: string, address: ?string}[]} pins */
  showPins(pins) {
    this.#pins.clearLayers();
    for (const { at: position, label, style, address } of pins) {
      const html = Object.assign(document.createElement('a'), address ? { href: address } : {}, { ariaLabel: label });
      const icon = L.divIcon({ html, className: `symbol pin ${style}`, iconSize: [14, 14], iconAnchor: style === 'finding' ? [-4, 18] : [7, 7] });
      L.marker(at(position), { icon, keyboard: false })
        .bindTooltip(plainText(label), { permanent: style === 'named' || style === 'distress', direction: 'top', offset: [0, -8], className: style })
        .addTo(this.#pins);
    }
    const known = this.#casualties.length;
    this.#casualties = pins.filter(({ style }) => style === 'distress').map((pin) => pin.at);
    if (this.#casualties.length > known) this.#follow();
  }

  /** @param {(Position & {time: string})[]} points */
  showTrack(points) {
    /** @type {L.LatLng[][]} */
    const legs = [];
    points.forEach((point, n) => {
      if (!n || Date.parse(point.time) - Date.parse(points[n - 1].time) > TRACK_GAP_MS) legs.push([]);
      legs.at(-1)?.push(at(point));
    });
    const style = { color: colour('speaking'), weight: 2.5, interactive: false };
    this.#track.clearLayers().addLayer(L.polyline(legs, style));
    points.slice(-1).forEach((last) => L.circleMarker(at(last), { ...style, radius: 5 }).addTo(this.#track));
  }

  #follow() {
    this.#map.invalidateSize();
    if (!this.#following || this.clientHeight <= 2 * PADDING.y) return;
    const around = this.#sites.getLayers().length === 1 ? this.#coverage.getBounds() : this.#sites.getBounds();
    const bounds = this.#subject.length ? L.latLngBounds(this.#subject.map(at)) : around;
    mostOf([...this.vessels.values()]).forEach((corner) => bounds.extend(corner));
    this.#casualties.forEach((place) => bounds.extend(at(place)));
    this.#map.fitBounds(bounds.isValid() ? bounds : RHINE, { padding: PADDING, maxZoom: 11, animate: false });
  }
}

customElements.define('river-map', RiverMap);
