package org.caudal.sirius;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

import org.apache.commons.lang3.function.FailableSupplier;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.caudal.messages.Messages;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;

/**
 * Sirius's public interface, reached by reflection: it is published only through p2, and Caudal builds from Maven
 * Central.
 */
final class Sirius {
	static final String CORE = "org.eclipse.sirius";
	private static final String UI = "org.eclipse.sirius.ui";
	private static final String DIAGRAMS = "org.eclipse.sirius.diagram.ui";

	private Sirius() {
	}

	static boolean isInstalled() {
		return Platform.getBundle(CORE) != null;
	}

	static Object viewpoints() {
		return invoke(() -> type(CORE, "business.api.componentization.ViewpointRegistry").getMethod("getInstance")
				.invoke(null));
	}

	static Object sessions() {
		return singleton(CORE, "business.api.session.SessionManager");
	}

	static Object dialects() {
		return singleton(CORE, "business.api.dialect.DialectManager");
	}

	static Object dialectEditors() {
		return singleton(UI, "business.api.dialect.DialectUIManager");
	}

	static Object viewpointSelection() {
		return invoke(
				() -> type(UI, "business.api.viewpoint.ViewpointSelectionCallback").getConstructor().newInstance());
	}

	/** Keeps Sirius from arranging the cards that it has added to a diagram of GMF's notation model. */
	static void cancelArranging(EObject notation) {
		if (isInstalled()) {
			call(singleton(DIAGRAMS, "business.api.view.SiriusLayoutDataManager"), "removeLayoutViews", notation);
		}
	}

	/** Answers one of the questions that Sirius puts to its user interface, whenever a function has an answer. */
	static void answerFirst(String question, Function<Object[], Optional<?>> answers) {
		Object plugin = invoke(() -> type(CORE, "tools.api.SiriusPlugin").getMethod("getDefault").invoke(null));
		Object usual = call(plugin, "getUiCallback");
		Class<?> type = invoke(() -> type(CORE, "tools.api.command.ui.UICallBack"));
		call(plugin, "setUiCallback", Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type },
				(self, method, arguments) -> {
					Optional<?> answer = method.getName().equals(question) ? answers.apply(arguments)
							: Optional.empty();
					try {
						return answer.isPresent() ? answer.get() : method.invoke(usual, arguments);
					} catch (InvocationTargetException e) {
						throw e.getCause();
					}
				}));
	}

	static Object call(Object target, String method, Object... arguments) {
		return invoke(() -> MethodUtils.invokeMethod(target, method, arguments));
	}

	/** An object of one of Sirius's listener interfaces, whose methods answer by name. */
	static Object implement(String bundle, String name, BiFunction<String, Object[], Object> methods) {
		Class<?> type = invoke(() -> type(bundle, name));
		return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type },
				(self, method, arguments) -> method.getDeclaringClass() == Object.class
						? method.invoke(methods,
								method.getParameterCount() == 1 && arguments[0] == self ? new Object[] { methods }
										: arguments)
						: methods.apply(method.getName(), arguments));
	}

	/** A feature of an object of Sirius's own models; empty if it has none of that name and type. */
	static <T> Optional<T> get(EObject object, String feature, Class<T> type) {
		return Optional.ofNullable(object.eClass().getEStructuralFeature(feature)).map(object::eGet)
				.filter(type::isInstance).map(type::cast);
	}

	/** The element of the study that a diagram, a table or one of their parts stands for. */
	static <T> Optional<T> target(EObject view, Class<T> type) {
		return get(view, "target", type);
	}

	/** The diagram or table in an editor; empty if the editor, which may be null, is not Sirius's. */
	static Optional<EObject> representation(IEditorPart editor) {
		return editor != null && isInstalled()
				&& invoke(() -> type(UI, "business.api.dialect.DialectEditor")).isInstance(editor)
						? Optional.ofNullable((EObject) call(editor, "getRepresentation"))
						: Optional.empty();
	}

	private static Object singleton(String bundle, String name) {
		return invoke(() -> type(bundle, name).getField("INSTANCE").get(null));
	}

	private static Class<?> type(String bundle, String name) throws ClassNotFoundException {
		return Platform.getBundle(bundle).loadClass(bundle + "." + name);
	}

	private static <T> T invoke(FailableSupplier<T, ReflectiveOperationException> call) {
		try {
			return call.get();
		} catch (InvocationTargetException e) {
			throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
		} catch (ReflectiveOperationException e) {
			throw new IllegalStateException(Messages.text("sirius.incompatible", e), e);
		}
	}
}
