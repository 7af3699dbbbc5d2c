"""Plates, patches and welds on rolled steel (NIISK 5).

`plating` (5.14-5.17, 5.33), `patch_plate` and `patched` (5.21, 5.22, 5.46), `weld_extension`
(5.67-5.72), and for all of them `welding_under_load` (5.14, 5.33, 5.56).
"""
