package org.beamsheet.trace;

/**
 * A formula, written once. The same tree gives the value, the symbolic line and the substituted
 * line.
 *
 * @param key says which formula this is, under any name, title or clause. Explanations and tables
 *     find a step by it, so it stays as it is when the formula is reworded or moved
 * @param name the name of the result
 * @param remark what the reader should know whenever it is used
 */
public record Formula(
    String key, String name, Expr expr, Unit unit, Clause clause, String title, Text remark) {

  /** Reads {@code name = expression}. Its names are interned, which makes binding them quicker. */
  public static Formula of(String key, String equation, Unit unit, Clause clause, String title) {
    int equals = equation.indexOf('=');
    Expr expr = ExprParser.parse(equation.substring(equals + 1));
    return new Formula(
        key, equation.substring(0, equals).strip().intern(), expr, unit, clause, title, Text.EMPTY);
  }

  public Formula noting(String newRemark) {
    return new Formula(key, name, expr, unit, clause, title, Text.of(newRemark));
  }

  /** The same formula giving a result of another name. */
  public Formula giving(String newName, String newTitle) {
    return new Formula(key, newName, expr, unit, clause, newTitle, remark);
  }

  /** The same arithmetic for another purpose, which tables and explanations must tell apart. */
  public Formula keyed(String newKey) {
    return new Formula(newKey, name, expr, unit, clause, title, remark);
  }

  /** This formula as the way to a value that is otherwise read or solved. */
  public Formula as(Reading value) {
    return new Formula(
        value.key(), value.name(), expr, unit, value.clause(), value.title(), remark);
  }

  public Formula citing(Clause newClause) {
    return new Formula(key, name, expr, unit, newClause, title, remark);
  }

  /** The result with all its figures, for making a table whose entries are rounded once. */
  public double unrounded(Operands... operands) {
    return unit.fromBase(Arithmetic.evaluate(bind(operands)));
  }

  /** Puts a value in place of each name. The first operand that has the name supplies it. */
  public Expr bind(Operands... operands) {
    Expr bound = new Binding(name, operands).of(expr);
    return bound == null ? new Expr.Constant(0, unit) : bound;
  }
}
