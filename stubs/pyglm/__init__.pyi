from pyglm import glm as glm
