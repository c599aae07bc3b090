/** Many frames packed by column, as they travel through Kafka and lie in the archive. */
package org.rhinewatch.core.block;
