package org.scute.system;

import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program outside a class's package can rely on, as facts about each class. */
record Signatures(SortedMap<String, SortedSet<String>> classes) {
    private static final String OPEN = "open";
    private static final String DEMANDS = "demands ";
    private static final String OF_OBJECT = "equals|hashCode|toString";

    static Signatures of(Stream<JavaClass> all) {
        SortedMap<String, SortedSet<String>> classes = new TreeMap<>();
        all.filter(Signatures::isVisible).forEach(type -> classes.put(type.getName(), facts(type)));
        return new Signatures(classes);
    }

    static Signatures parse(List<String> lines) {
        SortedMap<String, SortedSet<String>> classes = new TreeMap<>();
        SortedSet<String> facts = new TreeSet<>();
        for (String line : lines) {
            if (line.startsWith(" ")) {
                facts.add(line.strip());
            } else {
                facts = new TreeSet<>();
                classes.put(line, facts);
            }
        }
        return new Signatures(classes);
    }

    List<String> lines() {
        return classes.entrySet().stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getKey()), type.getValue().stream().map(fact -> " " + fact)))
                .toList();
    }

    /** A fact that has gone is a break. So is a new abstract method of a type that others could extend. */
    List<String> brokenBy(Signatures later) {
        List<String> breaks = new ArrayList<>();
        classes.forEach((name, before) -> {
            Set<String> now = later.classes.get(name);
            if (now == null) {
                breaks.add(name + " is gone");
                return;
            }
            before.stream()
                    .filter(fact -> !fact.startsWith(DEMANDS) && !now.contains(fact))
                    .forEach(fact -> breaks.add(name + " lost " + fact));
            now.stream()
                    .filter(fact -> fact.startsWith(DEMANDS) && before.contains(OPEN) && !before.contains(fact))
                    .forEach(fact -> breaks.add(name + " now " + fact));
        });
        return breaks;
    }

    private static boolean isVisible(JavaClass type) {
        return (type.getModifiers().contains(PUBLIC) || type.getModifiers().contains(PROTECTED))
                && type.getEnclosingClass().map(Signatures::isVisible).orElse(true);
    }

    private static boolean isVisible(JavaMember member) {
        return (member.getModifiers().contains(PUBLIC) || member.getModifiers().contains(PROTECTED))
                && !member.getModifiers().contains(SYNTHETIC);
    }

    /** A member is no promise where its signature names a type of ours that no other package can name. */
    private static boolean canBeNamed(JavaMember member) {
        return member.getAllInvolvedRawTypes().stream().allMatch(type -> !isOurs(type) || isVisible(type));
    }

    private static SortedSet<String> facts(JavaClass type) {
        List<String> facts = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
        Set<JavaConstructor> constructors = isClosedToOutsiders(type) ? Set.of() : type.getConstructors();
        if (type.isInterface()
                || (!type.getModifiers().contains(FINAL)
                        && constructors.stream().anyMatch(Signatures::isVisible))) {
            facts.add(OPEN);
        }
        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
                .filter(parent -> !isOurs(parent)
                        ? !parent.getName().matches("java.lang.(Object|Record|constant.*)")
                        : isVisible(parent))
                .forEach(parent -> facts.add("is " + parent.getName()));
        Stream.of(constructors, type.getAllMethods(), type.getAllFields())
                .<JavaMember>flatMap(Set::stream)
                .filter(member -> isOurs(member.getOwner())
                        && isVisible(member)
                        && canBeNamed(member)
                        && !member.getName().matches(OF_OBJECT))
                .forEach(member -> {
                    facts.add(signature(member));
                    if (member.getModifiers().contains(ABSTRACT)) {
                        facts.add(DEMANDS + signature(member));
                    }
                });
        return facts.stream()
                .map(fact -> fact.replace(type.getPackageName() + ".", ".")
                        .replaceAll("\\b(org\\.scute|java\\.lang|java\\.util)\\.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** No other package can complete a class whose abstract method it cannot see. */
    private static boolean isClosedToOutsiders(JavaClass type) {
        return type.getMethods().stream()
                .anyMatch(method -> method.getModifiers().contains(ABSTRACT) && !isVisible(method));
    }

    private static boolean isOurs(JavaClass type) {
        return type.getName().startsWith("org.scute.");
    }

    private static String signature(JavaMember member) {
        String start = (member.getModifiers().contains(PROTECTED) ? "protected " : "")
                + (member.getModifiers().contains(STATIC) ? "static " : "")
                + member.getName();
        if (member instanceof JavaField field) {
            return start + " " + field.getType().getName();
        }
        JavaCodeUnit code = (JavaCodeUnit) member;
        return start + "(" + names(code.getParameterTypes()) + ")"
                + (code instanceof JavaMethod ? " " + code.getReturnType().getName() : "")
                + (code.getExceptionTypes().isEmpty() ? "" : " throws " + names(code.getExceptionTypes()));
    }

    private static String names(List<? extends JavaType> types) {
        return types.stream().map(JavaType::getName).collect(Collectors.joining(", "));
    }
}
