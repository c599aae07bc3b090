/** Has a real server judge a simulated day, and sets its findings against the truth. */
package org.rhinewatch.benchmarks.scorecard;
