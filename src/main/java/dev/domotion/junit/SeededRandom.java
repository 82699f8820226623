package dev.domotion.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes {@code Math.random}, {@code crypto.getRandomValues} and {@code crypto.randomUUID} give each
 * document of a test the same values in every run.
 *
 * <p>It serves a method or a class that has {@link DomotionTest}. The annotation nearest to a test
 * wins, and any wins over the setting {@code domotion.seed}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Inherited
public @interface SeededRandom {

  /**
   * The seed.
   *
   * @return any number
   */
  long value() default 1;
}
