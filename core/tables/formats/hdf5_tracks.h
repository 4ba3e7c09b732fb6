#pragma once

#include "core/tables/formats/table_text.h"

namespace throng {

bool isHdf5(std::string_view bytes);

/// The data set "trajectory", as Jülich's archive and JuPedSim write it.
TableText hdf5AsText(std::string& bytes);

} // namespace throng
