package org.plectic.api.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Complex;

class ReportTest {
    @Test
    void numbersReadAsAPersonWritesThem() {
        assertEquals("0.115887313700", Report.digits(0.11588731370022186, 12));
        assertEquals("1000", Report.digits(999.9, 3));
        assertEquals("-2.5e-12", Report.number(-2.5e-12));
        assertEquals("1e10", Report.number(1e10));
        assertEquals("100", Report.number(100));
        assertEquals("-0.5 - 2i", Report.number(new Complex(-0.5, -2)));
    }
}
