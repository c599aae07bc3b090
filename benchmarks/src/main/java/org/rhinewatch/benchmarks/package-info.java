/** The programs behind the published figures of the receivers. */
package org.rhinewatch.benchmarks;
