package org.scute.gateway.adoption;

import java.util.List;
import org.scute.numerics.Finding;

/**
 * A population's newest assessment.
 *
 * @param reasons why today's forecast had left it when they were last compared; empty where it had not
 */
public record InForce(Adopted adopted, List<Finding> reasons) {}
