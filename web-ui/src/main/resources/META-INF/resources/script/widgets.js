// Defines all the pages' own elements.
import '../map/river-map.js';
import './activity-strip.js';
import './alarms.js';
import './connection.js';
import './controls.js';
import './end-trace.js';
import './slot-grid.js';
import './time-chart.js';
