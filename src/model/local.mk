libvkedge_a_SOURCES += src/model/eval.h
libvkedge_a_SOURCES += src/model/expr.h
libvkedge_a_SOURCES += src/model/formula.h
libvkedge_a_SOURCES += src/model/model.h
libvkedge_a_SOURCES += src/model/solver.h
libvkedge_a_SOURCES += src/model/terms.h
