/** What all judging tasks share: following the reference data, and the way from a lapse to a finding and back. */
package org.rhinewatch.streams.judging;
