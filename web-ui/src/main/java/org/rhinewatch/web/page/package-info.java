/** What all pages are built from: elements, forms, tables, words and formats. */
package org.rhinewatch.web.page;
