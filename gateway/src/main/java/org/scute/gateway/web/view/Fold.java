package org.scute.gateway.web.view;

/** A paragraph that is closed until its title is chosen, or the address names its id. */
public record Fold(String id, String title, Text text) implements Block {}
