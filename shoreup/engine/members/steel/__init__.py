"""Rolled steel beams, struts and ties, by NIISK 3 and 5.

`member` joins `condition` (NIISK 3.4, table 10), `tested_strength` (3.14, 3.15), `demand`,
`section` and `capacity` (5.17, 5.36, 5.37; lateral buckling by SNiP II-23-81 appendix 7).
`lines` has the buckling and the fillet welds of SP 16.13330 7.1.3 and 14.1, which repairs share.
"""
