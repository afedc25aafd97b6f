def test_the_district_is_named_and_its_plan_stays_current(on_plan):
    def name(dialog):
        dialog.field.setText("  ")
        dialog.ok.click()
        assert dialog.problem.text() == "Type a name for the district."
        dialog.field.setText(" Santa  Maria ")
        dialog.ok.click()

    before = on_plan.district.name
    on_plan.expect(name)
    on_plan.work.naming.rename.trigger()
    assert on_plan.district.name == "Santa Maria" and on_plan.district.plan_is_current
    assert on_plan.window.windowTitle().startswith("Santa Maria")
    on_plan.work.history.undo.trigger()
    assert on_plan.district.name == before
