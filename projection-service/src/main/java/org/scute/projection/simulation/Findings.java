package org.scute.projection.simulation;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.ArrayList;
import java.util.List;
import org.scute.numerics.Finding;

/** Collects a forecast's findings. Figures are written alike in every locale. */
public final class Findings {
    private final List<Finding> found = new ArrayList<>();

    @FormatMethod
    public void serious(String code, @FormatString String format, Object... values) {
        found.add(Finding.serious(code, Warnings.sentence(format, values)));
    }

    @FormatMethod
    public void caution(String code, @FormatString String format, Object... values) {
        found.add(Finding.caution(code, Warnings.sentence(format, values)));
    }

    @FormatMethod
    public void note(String code, @FormatString String format, Object... values) {
        found.add(Finding.note(code, Warnings.sentence(format, values)));
    }

    public void addAll(List<Finding> more) {
        found.addAll(more);
    }

    /** Worst first. */
    public List<Finding> list() {
        return Finding.worstFirst(found);
    }
}
