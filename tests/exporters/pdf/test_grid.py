from meterroute.exporters.pdf.grid import Row, balanced, blocks_of

STEP, NOTE = Row([], 20, ruled=True), Row([], 10, ruled=False)


def test_a_note_stays_in_the_column_of_its_direction():
    columns = balanced(blocks_of([STEP, STEP, NOTE, STEP, NOTE], 100), 2)
    assert [[row for block in column for row in block.rows] for column in columns] == [
        [STEP, STEP, NOTE],
        [STEP, NOTE],
    ]


def test_more_notes_than_fit_together_run_on():
    assert [block.height for block in blocks_of([STEP, *[NOTE] * 5], 40)] == [40, 30]
