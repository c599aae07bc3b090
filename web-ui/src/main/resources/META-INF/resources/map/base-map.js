// The built-in map: land, water and places from one file of this server.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';

/** @typedef {{kind: string, major?: boolean, name?: string}} Properties */

const WATER = '#6aa7d4';
const PLACES_FROM_ZOOM = 9;

/**
 * Leaflet takes a string for HTML, and names come from the air.
 * @param {string} text
 */
export function plainText(text) {
  const span = document.createElement('span');
  span.textContent = text;
  return span;
}

/**
 * @param {Properties} properties
 * @returns {L.PathOptions}
 */
function styleOf({ kind, major }) {
  switch (kind) {
    case 'land':
      return { stroke: false, fillColor: '#f4f2ec', fillOpacity: 1 };
    case 'lake':
      return { stroke: false, fillColor: '#c9dfee', fillOpacity: 1 };
    case 'river':
      return { color: WATER, weight: major ? 3 : 1, opacity: major ? 1 : 0.55 };
    default:
      return { color: '#a59aa8', weight: 1, dashArray: '5 4' };
  }
}

/** @param {L.Map} map */
export async function addBaseMap(map) {
  /** @type {GeoJSON.FeatureCollection<GeoJSON.Geometry, Properties>} */
  const collection = await (await fetch('/map/basemap.json')).json();
  // A canvas of its own, so that moving vessels do not redraw the coasts.
  map.createPane('base').style.zIndex = '200';
  map.createPane('places').style.zIndex = '300';
  const renderer = L.canvas({ pane: 'base' });
  const places = L.layerGroup();
  for (const feature of collection.features) {
    const { geometry, properties } = feature;
    if (geometry.type === 'Point') {
      const [lon, lat] = geometry.coordinates;
      const name = plainText(properties.name ?? '');
      L.circleMarker([lat, lon], { renderer, radius: 2, stroke: false, fillColor: '#66727d', fillOpacity: 1 })
        .bindTooltip(name, { permanent: true, direction: 'right', className: 'place', pane: 'places' })
        .addTo(places);
    } else {
      L.geoJSON(feature, { interactive: false, style: { renderer, ...styleOf(properties) } }).addTo(map);
    }
  }
  const showPlaces = () => (map.getZoom() >= PLACES_FROM_ZOOM ? places.addTo(map) : places.remove());
  map.on('zoomend', showPlaces);
  showPlaces();
  map.attributionControl.setPrefix('Leaflet').addAttribution('GSHHG, PEGELONLINE');
}
