package org.minibucket.internal.elimination;

import java.util.ArrayList;
import java.util.List;

/** Things with scopes, packed together under a bound on the union of those scopes. */
final class Group<T> {
  final List<T> members = new ArrayList<>(4);
  int[] scope;

  private Group(int[] scope) {
    this.scope = scope;
  }

  /** Adds a member to the first group that stays within both bounds, or else to a new one. */
  static <T> void firstFit(
      List<Group<T>> groups, T member, int[] scope, int variables, long entries, int[] sizes) {
    for (Group<T> group : groups) {
      if (group.scope.length <= variables && Scopes.unionSize(group.scope, scope) <= variables) {
        int[] union = Scopes.union(group.scope, scope);
        if (entries == Long.MAX_VALUE || Scopes.entries(union, sizes) <= entries) {
          group.scope = union;
          group.members.add(member);
          return;
        }
      }
    }
    Group<T> group = new Group<>(scope);
    group.members.add(member);
    groups.add(group);
  }
}
