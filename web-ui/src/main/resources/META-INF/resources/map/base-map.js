// The built-in map: land, water, towns and kilometres, all from this server.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';
import { colour, plainText } from '../script/drawing.js';
import { LabelSpace } from './label-space.js';

/**
 * @typedef {{kind: string, major?: boolean, name?: string}} Properties
 * @typedef {{waterway: string, km: number, lat: number, lon: number}} Mark
 * @typedef {{at: L.LatLng, text: string, style: string, fromZoom: number}} Label
 */

/** @type {[string, number, number][]} */
const TRIBUTARIES = [['Maas', 51.5, 6.17], ['Mosel', 50.12, 7.17], ['Main', 50.03, 9.04], ['Neckar', 49.39, 8.95]];

/** @type {Promise<GeoJSON.FeatureCollection<GeoJSON.Geometry, Properties>> | undefined} */
let loading;

/**
 * @param {Properties} properties
 * @returns {L.PathOptions}
 */
function styleOf({ kind, major }) {
  switch (kind) {
    case 'land':
      return { stroke: false, fillColor: colour('land'), fillOpacity: 1 };
    case 'lake':
      return { stroke: false, fillColor: colour('sea'), fillOpacity: 1 };
    case 'river':
      return { color: colour('river'), weight: major ? 3 : 1, opacity: major ? 1 : 0.5 };
    default:
      return { color: colour('border'), weight: 1, dashArray: '5 4' };
  }
}

/**
 * Shows the labels that are in view and cover no earlier one.
 * @param {L.Map} map
 * @param {L.LayerGroup} layer
 * @param {Label[]} labels
 */
function place(map, layer, labels) {
  const space = new LabelSpace();
  map.eachLayer((other) => {
    if (other instanceof L.Marker && other.options.pane !== 'places') {
      const at = map.latLngToContainerPoint(other.getLatLng());
      space.keepClear(L.bounds(at.add([-30, -8]), at.add([30, 30])));
    }
  });
  layer.clearLayers();
  for (const { at, text, style, fromZoom } of labels) {
    if (map.getZoom() >= fromZoom && map.getBounds().contains(at) && space.claim(map.latLngToContainerPoint(at), text)) {
      const icon = L.divIcon({ html: plainText(text), className: `label ${style}`, iconSize: [4, 4] });
      L.marker(at, { icon, pane: 'places', interactive: false, keyboard: false }).addTo(layer);
    }
  }
}

/**
 * @param {L.Map} map
 * @param {Mark[]} marks
 */
export async function addBaseMap(map, marks) {
  loading ??= fetch('/map/basemap.json').then((answer) => answer.json());
  const { features } = await loading;
  // A canvas of its own, under any chart, so that moving vessels do not redraw the coasts.
  map.createPane('base').style.zIndex = '150';
  map.createPane('places').style.zIndex = '300';
  const renderer = L.canvas({ pane: 'base' });
  /** @type {Label[]} */
  const labels = TRIBUTARIES.map(([text, lat, lon]) => ({ at: L.latLng(lat, lon), text, style: 'water', fromZoom: 7 }));
  for (const { waterway, lat, lon } of marks.filter(({ km }) => km % 70 === 5)) {
    labels.push({ at: L.latLng(lat, lon), text: waterway, style: 'water', fromZoom: 6 });
  }
  for (const feature of features) {
    const { geometry, properties } = feature;
    if (geometry.type === 'Point') {
      const [lon, lat] = geometry.coordinates;
      labels.push({ at: L.latLng(lat, lon), text: properties.name ?? '', style: 'town', fromZoom: 7.5 });
    } else {
      L.geoJSON(feature, { interactive: false, style: { renderer, ...styleOf(properties) } }).addTo(map);
    }
  }
  for (const { km, lat, lon } of marks) {
    labels.push({ at: L.latLng(lat, lon), text: `km ${km}`, style: 'km', fromZoom: km % 50 === 0 ? 8 : km % 10 === 0 ? 9.5 : 11 });
  }
  const layer = L.layerGroup().addTo(map);
  map.on('moveend', () => place(map, layer, labels));
  place(map, layer, labels);
  map.attributionControl.setPrefix('Leaflet').addAttribution('GSHHG, PEGELONLINE');
}
