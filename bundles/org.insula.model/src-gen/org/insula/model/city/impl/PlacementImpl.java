/**
 */
package org.insula.model.city.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.insula.model.city.CityPackage;
import org.insula.model.city.Placement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Placement</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getPivotX <em>Pivot X</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getPivotY <em>Pivot Y</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getPivotZ <em>Pivot Z</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getMoveX <em>Move X</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getMoveY <em>Move Y</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getMoveZ <em>Move Z</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getTurnDegrees <em>Turn Degrees</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getScaleX <em>Scale X</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getScaleY <em>Scale Y</em>}</li>
 *   <li>{@link org.insula.model.city.impl.PlacementImpl#getScaleZ <em>Scale Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlacementImpl extends MinimalEObjectImpl.Container implements Placement {
	/**
	 * The default value of the '{@link #getPivotX() <em>Pivot X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPivotX()
	 * @generated
	 * @ordered
	 */
	protected static final double PIVOT_X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPivotX() <em>Pivot X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPivotX()
	 * @generated
	 * @ordered
	 */
	protected double pivotX = PIVOT_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getPivotY() <em>Pivot Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPivotY()
	 * @generated
	 * @ordered
	 */
	protected static final double PIVOT_Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPivotY() <em>Pivot Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPivotY()
	 * @generated
	 * @ordered
	 */
	protected double pivotY = PIVOT_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getPivotZ() <em>Pivot Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPivotZ()
	 * @generated
	 * @ordered
	 */
	protected static final double PIVOT_Z_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPivotZ() <em>Pivot Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPivotZ()
	 * @generated
	 * @ordered
	 */
	protected double pivotZ = PIVOT_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoveX() <em>Move X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveX()
	 * @generated
	 * @ordered
	 */
	protected static final double MOVE_X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMoveX() <em>Move X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveX()
	 * @generated
	 * @ordered
	 */
	protected double moveX = MOVE_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoveY() <em>Move Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveY()
	 * @generated
	 * @ordered
	 */
	protected static final double MOVE_Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMoveY() <em>Move Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveY()
	 * @generated
	 * @ordered
	 */
	protected double moveY = MOVE_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoveZ() <em>Move Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveZ()
	 * @generated
	 * @ordered
	 */
	protected static final double MOVE_Z_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMoveZ() <em>Move Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveZ()
	 * @generated
	 * @ordered
	 */
	protected double moveZ = MOVE_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getTurnDegrees() <em>Turn Degrees</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTurnDegrees()
	 * @generated
	 * @ordered
	 */
	protected static final double TURN_DEGREES_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTurnDegrees() <em>Turn Degrees</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTurnDegrees()
	 * @generated
	 * @ordered
	 */
	protected double turnDegrees = TURN_DEGREES_EDEFAULT;

	/**
	 * The default value of the '{@link #getScaleX() <em>Scale X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScaleX()
	 * @generated
	 * @ordered
	 */
	protected static final double SCALE_X_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getScaleX() <em>Scale X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScaleX()
	 * @generated
	 * @ordered
	 */
	protected double scaleX = SCALE_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getScaleY() <em>Scale Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScaleY()
	 * @generated
	 * @ordered
	 */
	protected static final double SCALE_Y_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getScaleY() <em>Scale Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScaleY()
	 * @generated
	 * @ordered
	 */
	protected double scaleY = SCALE_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getScaleZ() <em>Scale Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScaleZ()
	 * @generated
	 * @ordered
	 */
	protected static final double SCALE_Z_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getScaleZ() <em>Scale Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScaleZ()
	 * @generated
	 * @ordered
	 */
	protected double scaleZ = SCALE_Z_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlacementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CityPackage.Literals.PLACEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPivotX() {
		return pivotX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPivotX(double newPivotX) {
		double oldPivotX = pivotX;
		pivotX = newPivotX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__PIVOT_X, oldPivotX, pivotX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPivotY() {
		return pivotY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPivotY(double newPivotY) {
		double oldPivotY = pivotY;
		pivotY = newPivotY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__PIVOT_Y, oldPivotY, pivotY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPivotZ() {
		return pivotZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPivotZ(double newPivotZ) {
		double oldPivotZ = pivotZ;
		pivotZ = newPivotZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__PIVOT_Z, oldPivotZ, pivotZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMoveX() {
		return moveX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoveX(double newMoveX) {
		double oldMoveX = moveX;
		moveX = newMoveX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__MOVE_X, oldMoveX, moveX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMoveY() {
		return moveY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoveY(double newMoveY) {
		double oldMoveY = moveY;
		moveY = newMoveY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__MOVE_Y, oldMoveY, moveY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMoveZ() {
		return moveZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoveZ(double newMoveZ) {
		double oldMoveZ = moveZ;
		moveZ = newMoveZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__MOVE_Z, oldMoveZ, moveZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTurnDegrees() {
		return turnDegrees;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTurnDegrees(double newTurnDegrees) {
		double oldTurnDegrees = turnDegrees;
		turnDegrees = newTurnDegrees;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__TURN_DEGREES, oldTurnDegrees, turnDegrees));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScaleX() {
		return scaleX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScaleX(double newScaleX) {
		double oldScaleX = scaleX;
		scaleX = newScaleX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__SCALE_X, oldScaleX, scaleX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScaleY() {
		return scaleY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScaleY(double newScaleY) {
		double oldScaleY = scaleY;
		scaleY = newScaleY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__SCALE_Y, oldScaleY, scaleY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScaleZ() {
		return scaleZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScaleZ(double newScaleZ) {
		double oldScaleZ = scaleZ;
		scaleZ = newScaleZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.PLACEMENT__SCALE_Z, oldScaleZ, scaleZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CityPackage.PLACEMENT__PIVOT_X:
				return getPivotX();
			case CityPackage.PLACEMENT__PIVOT_Y:
				return getPivotY();
			case CityPackage.PLACEMENT__PIVOT_Z:
				return getPivotZ();
			case CityPackage.PLACEMENT__MOVE_X:
				return getMoveX();
			case CityPackage.PLACEMENT__MOVE_Y:
				return getMoveY();
			case CityPackage.PLACEMENT__MOVE_Z:
				return getMoveZ();
			case CityPackage.PLACEMENT__TURN_DEGREES:
				return getTurnDegrees();
			case CityPackage.PLACEMENT__SCALE_X:
				return getScaleX();
			case CityPackage.PLACEMENT__SCALE_Y:
				return getScaleY();
			case CityPackage.PLACEMENT__SCALE_Z:
				return getScaleZ();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CityPackage.PLACEMENT__PIVOT_X:
				setPivotX((Double)newValue);
				return;
			case CityPackage.PLACEMENT__PIVOT_Y:
				setPivotY((Double)newValue);
				return;
			case CityPackage.PLACEMENT__PIVOT_Z:
				setPivotZ((Double)newValue);
				return;
			case CityPackage.PLACEMENT__MOVE_X:
				setMoveX((Double)newValue);
				return;
			case CityPackage.PLACEMENT__MOVE_Y:
				setMoveY((Double)newValue);
				return;
			case CityPackage.PLACEMENT__MOVE_Z:
				setMoveZ((Double)newValue);
				return;
			case CityPackage.PLACEMENT__TURN_DEGREES:
				setTurnDegrees((Double)newValue);
				return;
			case CityPackage.PLACEMENT__SCALE_X:
				setScaleX((Double)newValue);
				return;
			case CityPackage.PLACEMENT__SCALE_Y:
				setScaleY((Double)newValue);
				return;
			case CityPackage.PLACEMENT__SCALE_Z:
				setScaleZ((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case CityPackage.PLACEMENT__PIVOT_X:
				setPivotX(PIVOT_X_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__PIVOT_Y:
				setPivotY(PIVOT_Y_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__PIVOT_Z:
				setPivotZ(PIVOT_Z_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__MOVE_X:
				setMoveX(MOVE_X_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__MOVE_Y:
				setMoveY(MOVE_Y_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__MOVE_Z:
				setMoveZ(MOVE_Z_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__TURN_DEGREES:
				setTurnDegrees(TURN_DEGREES_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__SCALE_X:
				setScaleX(SCALE_X_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__SCALE_Y:
				setScaleY(SCALE_Y_EDEFAULT);
				return;
			case CityPackage.PLACEMENT__SCALE_Z:
				setScaleZ(SCALE_Z_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case CityPackage.PLACEMENT__PIVOT_X:
				return pivotX != PIVOT_X_EDEFAULT;
			case CityPackage.PLACEMENT__PIVOT_Y:
				return pivotY != PIVOT_Y_EDEFAULT;
			case CityPackage.PLACEMENT__PIVOT_Z:
				return pivotZ != PIVOT_Z_EDEFAULT;
			case CityPackage.PLACEMENT__MOVE_X:
				return moveX != MOVE_X_EDEFAULT;
			case CityPackage.PLACEMENT__MOVE_Y:
				return moveY != MOVE_Y_EDEFAULT;
			case CityPackage.PLACEMENT__MOVE_Z:
				return moveZ != MOVE_Z_EDEFAULT;
			case CityPackage.PLACEMENT__TURN_DEGREES:
				return turnDegrees != TURN_DEGREES_EDEFAULT;
			case CityPackage.PLACEMENT__SCALE_X:
				return scaleX != SCALE_X_EDEFAULT;
			case CityPackage.PLACEMENT__SCALE_Y:
				return scaleY != SCALE_Y_EDEFAULT;
			case CityPackage.PLACEMENT__SCALE_Z:
				return scaleZ != SCALE_Z_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (pivotX: ");
		result.append(pivotX);
		result.append(", pivotY: ");
		result.append(pivotY);
		result.append(", pivotZ: ");
		result.append(pivotZ);
		result.append(", moveX: ");
		result.append(moveX);
		result.append(", moveY: ");
		result.append(moveY);
		result.append(", moveZ: ");
		result.append(moveZ);
		result.append(", turnDegrees: ");
		result.append(turnDegrees);
		result.append(", scaleX: ");
		result.append(scaleX);
		result.append(", scaleY: ");
		result.append(scaleY);
		result.append(", scaleZ: ");
		result.append(scaleZ);
		result.append(')');
		return result.toString();
	}

} //PlacementImpl
