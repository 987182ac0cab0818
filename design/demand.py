from windmpc.design.models.demand import Demand as Demand  # where the first examples found it
