/**
 * Ship and coast stations of the automatic connection system (ITU-R M.2531 § 3), as the truth to test its rules
 * against. They write their own DSC symbols, and share no code with what reads or judges them.
 */
package org.rhinewatch.simulator.acs;
