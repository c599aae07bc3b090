// Lets a click on the map fill in the page's form, which can also be typed in.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';
import { colour } from '../script/drawing.js';

/** @param {string} name */
const field = (name) => /** @type {HTMLInputElement} */ (document.querySelector(`main [name=${name}]`));

/** @param {L.Map} map */
export function pickPoint(map) {
  const mark = L.circleMarker([0, 0], { radius: 8, color: colour('speaking'), interactive: false });
  map.on('click', ({ latlng }) => {
    field('lat').value = latlng.lat.toFixed(4);
    field('lon').value = latlng.wrap().lng.toFixed(4);
    mark.setLatLng(latlng).addTo(map);
  });
}

/** @param {L.Map} map */
export function pickOutline(map) {
  const corners = field('corners');
  const drawn = L.layerGroup().addTo(map);
  const draw = () => {
    const points = corners.value.split('\n').map((line) => line.trim().split(/[\s;]+/).map(parseFloat))
      .filter((pair) => pair.length === 2 && pair.every(Number.isFinite)).map(([lat, lon]) => L.latLng(lat, lon));
    const style = { color: colour('speaking'), interactive: false };
    drawn.clearLayers().addLayer(L.polygon(points, style));
    points.forEach((point) => L.circleMarker(point, { ...style, radius: 3 }).addTo(drawn));
  };
  corners.oninput = draw;
  map.doubleClickZoom.disable();
  map.on('click', ({ latlng }) => {
    corners.value = `${corners.value.trim()}\n${latlng.lat.toFixed(4)} ${latlng.wrap().lng.toFixed(4)}`.trim();
    draw();
  });
}
