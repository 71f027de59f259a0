package org.scute.demography.acoustic;

import java.util.ArrayList;
import java.util.List;
import org.scute.numerics.Finding;

/** Counts what does not add up between the captures and the detections. */
final class Doubts {
    long beforeTagging;
    long afterDeath;
    long shared;
    long lifeUnknown;
    long unnamed;
    long silentStations;

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        add(
                findings,
                shared,
                "transmitter-on-two-fish",
                "Fish whose transmitter's code was in another fish while both batteries lasted are not followed (%s). Check the codes and transmitter_life_days.");
        add(
                findings,
                beforeTagging,
                "detections-before-tagging",
                "Some transmitters were heard before they were fitted (%s). Those days are left out. Check the dates.");
        add(
                findings,
                afterDeath,
                "detections-after-death",
                "Some transmitters were heard after their fish was reported dead (%s). Those days are left out. Check the fates, and whether the transmitter was used again.");
        add(
                findings,
                lifeUnknown,
                "transmitter-life-assumed",
                "Some transmitters have no transmitter_life_days (%s), so they are taken to last as long as the longest-heard of them. A battery that failed sooner counts as a death.");
        add(
                findings,
                silentStations,
                "receiver-went-silent",
                "Some busy stations heard nothing in later seasons (%s). Each season has its own chance of hearing a fish, but fish that use only those stations may count as dead.");
        if (unnamed > 0) {
            findings.add(Finding.note(
                    "transmitters-unnamed",
                    "Some transmitters that were heard are named by no capture (%s). They will count once their captures arrive."
                            .formatted(unnamed)));
        }
        return List.copyOf(findings);
    }

    private static void add(List<Finding> findings, long count, String code, String message) {
        if (count > 0) {
            findings.add(Finding.caution(code, message.formatted(count)));
        }
    }
}
