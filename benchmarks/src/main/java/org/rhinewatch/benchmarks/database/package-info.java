/** The database alone: what a frame costs to write and to keep, and how long reading and deleting take. */
package org.rhinewatch.benchmarks.database;
