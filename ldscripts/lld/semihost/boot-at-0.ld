/* lld would load all later sections at the same distance from where they run as the vectors. So
 * with it the code starts at 0, as under the board's own script. */
