package org.gradewatch.files.internal.curves;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;

/** What machines call their channels. A unit counts for more than a name, so an unlisted language is still read. */
enum ChannelWord {
    LOAD("load|force|kraft|\\blast\\b|belast|charge|effort|fuerza|carga|forza|carico|forca|kracht|\\bsi[lł]a\\b|voima"
            + "|kuvvet|^[fp]\\b|сила|нагрузка|усилие|試験力|荷重|试验力|載荷|载荷|负荷|力值|하중"),
    /** What the controller asked for, or works out, rather than what it measured. */
    NOT_MEASURED("set ?p(oin)?t|\\bset\\b|\\bsp\\b|command|\\bcmd\\b|demand|target|\\bsoll|soll\\b|sollwert|vorgabe"
            + "|consign|comando|riferimento|reference|\\berror\\b|limit|\\brate\\b|speed|(?<!from )pre ?load|\\btare\\b"
            + "|задан|уставка|目標|設定|指令|目标|设定|목표"),
    RESULT("\\bf?max|\\bmin\\b|minim|peak|valley|ultimate|break|failure|bruch|hochst|ruptur|rotura|макс|最大|최대"),
    /** Measured on the piece. */
    GAUGE("deflect|\\bdefl\\b|deform|extensomet|lvdt|mid ?span|\\bdial\\b|durchbieg|verformung|dehnung|fleche|flecha"
            + "|freccia|прогиб|деформация|たわみ|伸び計|挠度|变形|처짐"),
    MOVEMENT("displ|\\bdisp\\b|extension|elongation|travel|stroke|weg\\b|course|placement|allongement|desplaz|desloc"
            + "|spostamento|corsa|перемещение|変位|ストローク|位移|변위"),
    FRAME("crosshead|position|travers|actuator|piston|machine|absol"),
    DIMENSION("width|thick|depth|diamet|\\bspan\\b(?<!mid span)|transvers|lateral|breite|dicke|largeur|epaisseur"),
    TIME("time|zeit|temps|tiempo|tempo\\b|tijd|czas|время|時間|时间|시간"),
    PIECE("specimen|sample|piece|\\bprobe\\b|eprouvette|probeta|provino|\\bid\\b|^test( no| number)?$");

    private final Pattern pattern;

    ChannelWord(String words) {
        pattern = Pattern.compile(
                Normalizer.normalize(words, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }

    boolean isIn(String name) {
        return pattern.matcher(Cells.words(name)).find();
    }

    static long countIn(String text) {
        String words = Cells.words(text);
        return Arrays.stream(values())
                .filter(word -> word.pattern.matcher(words).find())
                .count();
    }
}
