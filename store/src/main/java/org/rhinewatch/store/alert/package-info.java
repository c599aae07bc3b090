/** Who is told of findings by e-mail or webhook, and what waits to be told. */
package org.rhinewatch.store.alert;
