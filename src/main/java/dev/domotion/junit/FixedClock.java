package dev.domotion.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stops the clock of a test's pages at one moment. Timers keep running.
 *
 * <p>It serves a method or a class that has {@link DomotionTest}. The annotation nearest to a test
 * wins, and any wins over the setting {@code domotion.clock}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Inherited
public @interface FixedClock {

  /**
   * The moment. Without an offset it is in the page's time zone.
   *
   * @return such as {@code 2026-03-14}, {@code 2026-03-14T09:30} or {@code 2026-03-14T09:30:00Z}
   */
  String value();
}
