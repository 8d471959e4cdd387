"""Each harness sets up any legal state of some size, runs real code, and says if all is well."""
