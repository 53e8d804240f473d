from posudek.writers.column_widths import Need, text_width


def test_a_column_has_room_for_a_one_letter_word_with_the_word_it_is_tied_to():
    assert Need.of(["K dispozici"], ["7"], 7).least == text_width("K dispozici")
    assert Need.of(["Ke schválení"], ["7"], 7).least == text_width("schválení")
