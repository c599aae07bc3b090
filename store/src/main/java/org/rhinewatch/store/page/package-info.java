/** Lists that are read a page at a time. */
package org.rhinewatch.store.page;
