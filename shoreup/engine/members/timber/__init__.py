"""Simply supported beams and rafters of sawn softwood (SP 64.13330 6, 7, 10.6; SP 20.13330).

`tables` holds the norms' tables, `damage` reads the survey, `strength` writes the steps of the
capacity, and `member` puts them together.
"""
