/** Lists as CSV and xlsx files. */
package org.rhinewatch.web.export;
