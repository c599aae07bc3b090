package org.rhinewatch.core.dsc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Where characters stand in the stream of words (Report 1159 §4 to §10). Words count from the first of the phasing;
 * characters 0 and 1 are both the format specifier.
 */
public final class Framing {
    /** The phasing ends within so many words; words 12 and 14 already carry the format specifier. */
    public static final int PHASING_WORDS = 16;

    /** Between a call's check character and its expansion stand two characters that carry nothing. */
    public static final int FILL_CHARACTERS = 2;

    /** What {@link #phasingSymbol} gives for a word that is not part of the phasing. */
    public static final int NOT_PHASING = -1;

    private static final int DX_PHASING = 125;
    private static final int FIRST_RX_PHASING = 111;
    private static final int NO_INFORMATION = 126;

    private Framing() {}

    /** The word with a character's first copy. */
    public static int dxWord(int character) {
        return 12 + 2 * character;
    }

    /** The word with its second copy. */
    public static int rxWord(int character) {
        return 17 + 2 * character;
    }

    public static int phasingSymbol(int word) {
        if (word % 2 == 0) {
            return word < dxWord(0) ? DX_PHASING : NOT_PHASING;
        }
        return word < rxWord(0) ? FIRST_RX_PHASING - word / 2 : NOT_PHASING;
    }

    /** Even vertical parity over one format specifier, the content and one end-of-sequence symbol (§10.2). */
    public static int checkCharacter(List<Integer> symbols) {
        return symbols.stream().reduce(0, (parity, symbol) -> parity ^ symbol);
    }

    /**
     * The symbol of each word as sent, from the phasing to the last copy of the check character.
     *
     * @param expansion its symbols up to the end of sequence (ITU-R M.821), or none
     */
    public static int[] words(List<Integer> symbols, List<Integer> expansion) {
        List<Integer> characters = new ArrayList<>(symbols);
        characters.add(0, symbols.get(0));
        characters.add(checkCharacter(symbols));
        int firstFill = characters.size();
        int endOfSequence = symbols.get(symbols.size() - 1);
        if (!expansion.isEmpty()) {
            characters.addAll(Collections.nCopies(FILL_CHARACTERS, NO_INFORMATION));
            characters.addAll(expansion);
            characters.add(checkCharacter(expansion));
        }
        int[] words = new int[rxWord(characters.size() - 1) + 1];
        Arrays.setAll(words, word -> word < PHASING_WORDS ? phasingSymbol(word) : endOfSequence);
        for (int character = 0; character < characters.size(); character++) {
            boolean fill = character >= firstFill && character < firstFill + FILL_CHARACTERS;
            words[dxWord(character)] = fill ? endOfSequence : characters.get(character);
            words[rxWord(character)] = characters.get(character);
        }
        return words;
    }
}
