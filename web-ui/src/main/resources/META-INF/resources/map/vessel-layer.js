// All vessels on one canvas, a path for each kind, since thousands of markers would each be an object to move.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';
import { colour, penFor, plainText } from '../script/drawing.js';
import { LabelSpace } from './label-space.js';

/**
 * @typedef {{mmsi: string, label: string, lat: number, lon: number, course_deg: ?number, ship: boolean, stale: boolean, speaking: ?string}} Marker
 * @typedef {Marker & {wake: L.Point[], point: L.Point}} Vessel its places are pixels at zoom 0
 */

const WAKE_POINTS = 20;
const WAKES_FROM_ZOOM = 9;
const NAMES_FROM_ZOOM = 12;
const REACH_PX = 12;
const MOST_CALLOUTS = 12;

export class VesselLayer {
  /** @type {Map<string, Vessel>} */
  vessels = new Map();
  #map;
  #canvas = document.createElement('canvas');
  #callouts = L.layerGroup();
  #hover = L.tooltip({ direction: 'top', offset: [0, -6] });
  #due = false;

  /**
   * @param {L.Map} map
   * @param {(mmsi: string) => void} onPick
   */
  constructor(map, onPick) {
    this.#map = map;
    Object.assign(map.createPane('vessels').style, { zIndex: '450', pointerEvents: 'none' });
    map.getPane('vessels')?.append(this.#canvas);
    map.addLayer(this.#callouts).on('moveend resize', () => this.#draw());
    map.on('click', ({ containerPoint }) => {
      const vessel = this.#nearest(containerPoint);
      if (vessel) onPick(vessel.mmsi);
    });
    map.on('mousemove', ({ containerPoint }) => {
      const vessel = this.#nearest(containerPoint);
      map.getContainer().style.cursor = vessel ? 'pointer' : '';
      if (vessel) this.#hover.setLatLng([vessel.lat, vessel.lon]).setContent(plainText(vessel.label)).addTo(map);
      else this.#hover.remove();
    });
  }

  /**
   * @param {Marker[]} markers
   * @param {string[]} gone
   */
  apply(markers, gone) {
    for (const marker of markers) {
      const point = this.#map.project([marker.lat, marker.lon], 0);
      const before = this.vessels.get(marker.mmsi);
      // A jump, as when a replay is wound, is no wake.
      const wake = before && before.point.distanceTo(point) < 0.02 ? before.wake.slice(-WAKE_POINTS) : [];
      if (!wake.at(-1)?.equals(point)) wake.push(point);
      this.vessels.set(marker.mmsi, Object.assign(marker, { point, wake }));
    }
    gone.forEach((mmsi) => this.vessels.delete(mmsi));
    this.#callouts.clearLayers();
    for (const { lat, lon, label, speaking } of [...this.vessels.values()].filter((vessel) => vessel.speaking).slice(0, MOST_CALLOUTS)) {
      L.tooltip([lat, lon], { permanent: true, direction: 'top', offset: [0, -10], className: 'speaking' })
        .setContent(plainText(`${label} · ${speaking}`))
        .addTo(this.#callouts);
    }
    if (!this.#due) requestAnimationFrame(() => this.#draw());
    this.#due = true;
  }

  #toScreen() {
    const scale = this.#map.getZoomScale(this.#map.getZoom(), 0);
    const corner = this.#map.getPixelBounds().getTopLeft();
    return (/** @type {L.Point} */ { x, y }) => L.point(x * scale - corner.x, y * scale - corner.y);
  }

  /** @param {L.Point} pointer */
  #nearest(pointer) {
    const toScreen = this.#toScreen();
    let [nearest, leastPx] = [/** @type {?Vessel} */ (null), REACH_PX];
    for (const vessel of this.vessels.values()) {
      const awayPx = toScreen(vessel.point).distanceTo(pointer);
      if (awayPx < leastPx) [nearest, leastPx] = [vessel, awayPx];
    }
    return nearest;
  }

  #draw() {
    this.#due = false;
    const { x: width, y: height } = this.#map.getSize();
    const zoom = this.#map.getZoom();
    const size = zoom < 8 ? 0.65 : zoom < 10 ? 0.85 : 1.1;
    const pen = penFor(this.#canvas, width, height);
    const toScreen = this.#toScreen();
    const space = new LabelSpace();
    const [wakes, stations, stale, fresh, halos] = Array.from({ length: 5 }, () => new Path2D());
    L.DomUtil.setPosition(this.#canvas, this.#map.containerPointToLayerPoint([0, 0]));
    pen.fillStyle = colour('ink');
    for (const vessel of this.vessels.values()) {
      const { x, y } = toScreen(vessel.point);
      if (x < -20 || y < -20 || x > width + 20 || y > height + 20) continue;
      if (zoom >= WAKES_FROM_ZOOM) vessel.wake.map(toScreen).forEach((at, n) => wakes[n ? 'lineTo' : 'moveTo'](at.x, at.y));
      if (zoom >= NAMES_FROM_ZOOM && space.claim(L.point(x, y), vessel.label)) pen.fillText(vessel.label, x + 10, y + 4);
      if (vessel.speaking) circle(halos, x, y, 12);
      const path = !vessel.ship ? stations : vessel.stale ? stale : fresh;
      if (!vessel.ship) path.rect(x - 2.5, y - 2.5, 5, 5);
      else if (vessel.course_deg === null) circle(path, x, y, 3.5 * size);
      else arrow(path, x, y, vessel.course_deg, size);
    }
    const [ship, panel, speaking] = ['vessel', 'panel', 'speaking'].map(colour);
    /** @type {[Path2D, string, string][]} */
    const coats = [[wakes, 'transparent', ship], [halos, `${speaking}55`, speaking], [stations, colour('quiet'), panel], [stale, panel, ship], [fresh, ship, panel]];
    for (const [path, fillStyle, strokeStyle] of coats) {
      Object.assign(pen, { fillStyle, strokeStyle });
      if (path !== wakes) pen.fill(path);
      pen.stroke(path);
    }
  }
}

/** @type {(path: Path2D, x: number, y: number, radius: number) => void} */
function circle(path, x, y, radius) {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

/** @type {(path: Path2D, x: number, y: number, courseDeg: number, size: number) => void} */
function arrow(path, x, y, courseDeg, size) {
  const [east, north] = [Math.sin((courseDeg * Math.PI) / 180) * size, Math.cos((courseDeg * Math.PI) / 180) * size];
  path.moveTo(x + 9 * east, y - 9 * north);
  path.lineTo(x - 6 * east + 5 * north, y + 6 * north + 5 * east);
  path.lineTo(x - 3 * east, y + 3 * north);
  path.lineTo(x - 6 * east - 5 * north, y + 6 * north - 5 * east);
  path.lineTo(x + 9 * east, y - 9 * north);
}
