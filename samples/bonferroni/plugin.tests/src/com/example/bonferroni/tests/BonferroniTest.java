package com.example.bonferroni.tests;

import org.caudal.optimization.contracts.ReformulationContract;

/** Runs Caudal's contract for reformulations. */
class BonferroniTest extends ReformulationContract {
	@Override
	protected String methodId() {
		return "bonferroni";
	}
}
