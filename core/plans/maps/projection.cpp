#include "core/plans/maps/projection.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/tables/table.h"

#include <proj.h>

namespace throng {
namespace {

using Object = std::unique_ptr<PJ, PJ* (*)(PJ*)>;

Object owned(PJ* object) {
    return {object, proj_destroy};
}

/// A map's projection may name files of corrections, anywhere on the disk or on the web.
void seal(PJ_CONTEXT* context) {
    static constexpr PROJ_FILE_API noFiles{1,
                                           [](auto...) -> PROJ_FILE_HANDLE* { return nullptr; },
                                           [](auto...) -> std::size_t { return 0; },
                                           [](auto...) -> std::size_t { return 0; },
                                           [](auto...) { return 0; },
                                           [](auto...) { return 0ULL; },
                                           [](auto...) {},
                                           [](auto...) { return 0; },
                                           [](auto...) { return 0; },
                                           [](auto...) { return 0; },
                                           [](auto...) { return 0; }};
    proj_log_func(context, nullptr, [](void*, int, const char*) {});
    proj_context_set_enable_network(context, 0);
    proj_context_get_database_path(context); // Which opens it, while that is allowed.
    proj_context_set_fileapi(context, &noFiles, nullptr);
}

class Context {
public:
    Context() : context_(proj_context_create(), proj_context_destroy) { seal(get()); }

    PJ_CONTEXT* get() const { return context_.get(); }

    /// Without its heights.
    Object system(const std::string& crs) const {
        // PROJ would take any other word for a part of some system's name.
        const std::string text = parseNumber(crs) ? "EPSG:" + crs : crs;
        const bool isDefinition = text.find_first_of(":[+") != std::string::npos;
        Object whole = owned(
            isDefinition
                ? proj_create(get(), (text + (text.starts_with('+') ? " +type=crs" : "")).c_str())
                : nullptr);
        if (!whole || proj_is_crs(whole.get()) == 0) {
            throw InputError("The coordinate system \"%1\" is not known. Give its code, such as "
                             "EPSG:25832 (--crs).",
                             decodeText(crs.substr(0, 60)));
        }
        return proj_get_type(whole.get()) == PJ_TYPE_COMPOUND_CRS
                   ? owned(proj_crs_get_sub_crs(get(), whole.get(), 0))
                   : std::move(whole);
    }

    /// Nothing unless it is a projection.
    std::optional<double> metresPerUnitOf(const std::string& crs) const {
        Object plain = system(crs);
        if (proj_get_type(plain.get()) == PJ_TYPE_BOUND_CRS) {
            plain = owned(proj_get_source_crs(get(), plain.get()));
        }
        if (proj_get_type(plain.get()) != PJ_TYPE_PROJECTED_CRS) {
            return std::nullopt;
        }
        double metres = 1;
        proj_cs_get_axis_info(get(),
                              owned(proj_crs_get_coordinate_system(get(), plain.get())).get(), 0,
                              nullptr, nullptr, nullptr, &metres, nullptr, nullptr, nullptr);
        return metres;
    }

    /// The shortest way to name it.
    std::string nameOf(const std::string& crs) const {
        const Object object = system(crs);
        const char* authority = proj_get_id_auth_name(object.get(), 0);
        const char* code = proj_get_id_code(object.get(), 0);
        return authority && code ? authority + std::string(":") + code : crs;
    }

private:
    std::unique_ptr<PJ_CONTEXT, PJ_CONTEXT* (*)(PJ_CONTEXT*)> context_;
};

std::string transverseMercatorAt(Point degrees) {
    return "+proj=tmerc +lon_0=" + formatNumber(degrees.x, 6) +
           " +lat_0=" + formatNumber(degrees.y, 6) + " +k=1 +datum=WGS84";
}

} // namespace

struct Projection::Operation {
    Context context;
    Object object = owned(nullptr);
    double metresPerUnit = 1; ///< Of its result.

    Operation(const std::string& from, const std::string& to)
        : metresPerUnit(context.metresPerUnitOf(to).value_or(0)) {
        const Object plain = owned(proj_create_crs_to_crs_from_pj(
            context.get(), context.system(from).get(), context.system(to).get(), nullptr, nullptr));
        object =
            owned(plain ? proj_normalize_for_visualization(context.get(), plain.get()) : nullptr);
        if (!object || metresPerUnit <= 0) {
            throw InputError("Coordinates in \"%1\" cannot be turned into metres in \"%2\". Give "
                             "a projection's code, such as EPSG:25832.",
                             decodeText(from.substr(0, 60)), decodeText(to.substr(0, 60)));
        }
    }

    Point apply(PJ_DIRECTION direction, Point p) const {
        const PJ_XY result =
            proj_trans(object.get(), direction, proj_coord(p.x, p.y, 0, HUGE_VAL)).xy;
        if (!std::isfinite(result.x) || !std::isfinite(result.y)) {
            throw InputError("The point (%1, %2) is nowhere on Earth in its coordinate system. "
                             "Give the right one (--crs).",
                             p.x, p.y);
        }
        return {result.x, result.y};
    }
};

Projection::Projection(const std::string& crs, const Georeference& ground)
    : operation_(std::make_shared<Operation>(crs, ground.crs)), origin_(ground.origin) {}

Point Projection::toPlan(Point coordinates) const {
    return operation_->apply(PJ_FWD, coordinates) * operation_->metresPerUnit - origin_;
}

Point Projection::fromPlan(Point metres) const {
    return operation_->apply(PJ_INV, (metres + origin_) * (1 / operation_->metresPerUnit));
}

bool areDegrees(const Box& bounds) {
    constexpr Box globe{{-180, -90}, {180, 90}};
    return globe.contains(bounds.low) && globe.contains(bounds.high) &&
           std::max(bounds.size().x, bounds.size().y) < 0.5;
}

bool isOnEarth(const std::string& crs) {
    const Context context;
    return !crs.empty() && proj_get_type(context.system(crs).get()) != PJ_TYPE_ENGINEERING_CRS;
}

Georeference groundFor(const std::string& crs, const Box& bounds) {
    const Context context;
    // By way of a projection that holds the whole Earth.
    const Georeference world{"+proj=eqc +datum=WGS84"};
    const Point corner =
        Projection(longitudeAndLatitude, world).fromPlan(Projection(crs, world).toPlan(bounds.low));
    Georeference local{transverseMercatorAt(corner)};
    const auto unit = context.metresPerUnitOf(crs);
    if (!unit) {
        return local;
    }
    constexpr double step = 100;
    constexpr double tolerance = 0.0009;
    const Projection projection(crs, local);
    const auto stepOnTheGround = [&](Point way) {
        return (projection.toPlan(bounds.centre() + way * (step / *unit)) -
                projection.toPlan(bounds.centre())) *
               (1 / step);
    };
    const Point east = stepOnTheGround({1, 0});
    const bool isTrue =
        std::abs(length(east) - 1) + length(stepOnTheGround({0, 1}) - leftOf(east)) < tolerance;
    return isTrue ? Georeference{context.nameOf(crs)} : local;
}

} // namespace throng
